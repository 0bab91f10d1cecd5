import iconv from 'iconv-lite';

export interface CodePage {
  encoding: string;
  title: string;
  /** How likely a character is in a name, between its neighbours: from -1 to 1. */
  rate(character: string, before: string, after: string): number;
}

const LATIN = /[a-z]/i;

// Any two bytes spell something in Chinese, Japanese and Korean alike. These are what names and
// coursework are most often spelt with, which tells the three apart.
const COMMON_HANGUL =
  '김이박최정강조윤장임한오서신권황안송류전홍고문양손배백허유남심노하곽성차주우구민진지엄채원천방공현함변염여추도소석선설마길연위표명기반왕금옥육인맹제모탁국어은편용준영수희경미혜재동승호아예나다시태상훈철빈환규광병종순숙자형혁범근과탐색검분출습실숙프로그램풀답자료파일새폴더코드학생번본복사알리즘';
const COMMON_SIMPLIFIED =
  '王李张刘陈杨黄赵吴周徐孙马朱胡郭何高林罗郑梁谢宋唐许韩冯邓曹彭曾肖田董袁潘于蒋蔡余杜叶程苏魏吕丁任沈姚卢姜崔钟谭陆汪范金石廖贾夏方白邹孟熊秦江伟芳娜敏静丽强磊军洋勇艳杰娟涛明超秀霞平刚英华文玉建国小晓志海红子宇浩欣佳婷一二三四五分查找搜索作业实验学生新件夹代码副本第次算法提交折半练习';
const COMMON_TRADITIONAL =
  '陳林黃張李王吳劉蔡楊許鄭謝洪郭邱曾廖賴徐周葉蘇莊呂江何蕭羅高志明俊傑家豪建宏怡君雅婷淑芬美玲宗翰冠宇承恩佳文小大偉華一二三四元分搜尋作業實驗學生新增資料夾程式碼複製第次演算法練習測試答案';
const COMMON_KANJI =
  '佐藤鈴木高橋田中伊渡辺山本村小林加吉松井上清水森池石川前岡長谷野原島崎太郎一大翔子花美健二分探索課題提出学生新演習回検第表示解答宿';

function isBadlyCased(character: string, before: string, after: string): boolean {
  const isUpper = /\p{Lu}/u.test(character);
  return isUpper
    ? /\p{Ll}/u.test(before) || (/\p{L}/u.test(before) && /\p{Ll}/u.test(after))
    : false;
}

/** Accented letters stand among plain ones, in words that are cased as words are. */
function latin(common: string): CodePage['rate'] {
  return (character, before, after) => {
    if (!/\p{Script=Latin}/u.test(character)) return -1;
    const score = common.includes(character.toLowerCase()) ? 1 : 0.4;
    const isAmongPlain = LATIN.test(before) || LATIN.test(after);
    return score - (isAmongPlain ? 0 : 0.6) - (isBadlyCased(character, before, after) ? 0.8 : 0);
  };
}

/** An alphabet of its own, which shares no word with Latin letters. */
function alphabet(letters: RegExp, common: string): CodePage['rate'] {
  return (character, before, after) => {
    if (!letters.test(character)) return -1;
    if (LATIN.test(before) || LATIN.test(after) || isBadlyCased(character, before, after))
      return -0.5;
    const isShouted = /\p{Lu}{2}/u.test(before + character);
    return common.includes(character.toLowerCase()) && !isShouted ? 0.9 : 0.4;
  };
}

/** Each of these standards keeps its everyday characters together, from `first` to `last`. */
function twoBytes(
  encoding: string,
  title: string,
  common: string,
  [first, last]: [number, number],
  lowestTrail: number,
): CodePage {
  const rate: CodePage['rate'] = (character, before, after) => {
    const [lead = 0, trail = 0] = iconv.encode(character, encoding);
    const code = lead * 256 + trail;
    const isKana = encoding === 'cp932' && /[ぁ-ヺー]/.test(character);
    if (isKana || common.includes(character)) return 1;
    if (/[\u3000（）、・]/.test(character)) return 0.6;
    if (code < first || code > last || trail < lowestTrail) return -0.2;
    // An accented letter and the next one also read as a character of two bytes.
    return LATIN.test(before) || LATIN.test(after) ? 0.3 : 0.65;
  };
  return { encoding, title, rate };
}

const WESTERN = latin('áàâäãåæçéèêëíñóôöõøúüß');
const CYRILLIC = alphabet(/[А-яЁёЄєІіЇї]/, 'оеаинтсрвлкмдпубчйз');

/** The commonest first, since that settles a tie. Code page 850 has every letter of 437. */
export const CODE_PAGES: CodePage[] = [
  { encoding: 'cp850', title: 'Western European', rate: WESTERN },
  { encoding: 'cp1252', title: 'Western European', rate: WESTERN },
  { encoding: 'cp852', title: 'Central European', rate: latin('áäąćčéęěíłńóöőřśšúüůűýźżž') },
  { encoding: 'cp857', title: 'Turkish', rate: latin('çğıöşüi̇') },
  twoBytes('cp936', 'Simplified Chinese', COMMON_SIMPLIFIED, [0xb0a1, 0xd7f9], 0xa1),
  twoBytes('cp932', 'Japanese', COMMON_KANJI, [0x889f, 0x9872], 0x40),
  twoBytes('cp949', 'Korean', COMMON_HANGUL, [0xb0a1, 0xc8fe], 0xa1),
  twoBytes('cp950', 'Traditional Chinese', COMMON_TRADITIONAL, [0xa440, 0xc67e], 0x40),
  { encoding: 'cp866', title: 'Cyrillic', rate: CYRILLIC },
  { encoding: 'cp1251', title: 'Cyrillic', rate: CYRILLIC },
  {
    encoding: 'cp737',
    title: 'Greek',
    rate: alphabet(/\p{Script=Greek}/u, 'αοιετσνηυρπκμλςάέίόή'),
  },
];
