export { inputFaults } from '../searches/input-faults.js';
