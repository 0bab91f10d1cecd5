/** A weighted set: a choice, its cost, and the members that it covers. */
export interface Offer<Choice, Member> {
  choice: Choice;
  cost: number;
  covers: Set<Member>;
}

/** The offer that covers the most of `open` for its cost; of equals, the first. */
function bestOffer<Choice, Member>(
  offers: Offer<Choice, Member>[],
  open: Set<Member>,
): Offer<Choice, Member> | undefined {
  let best: { offer: Offer<Choice, Member>; worth: number } | undefined;
  for (const offer of offers) {
    const worth = [...offer.covers].filter((member) => open.has(member)).length / offer.cost;
    if (worth > (best?.worth ?? 0)) best = { offer, worth };
  }
  return best?.offer;
}

/** A cheap set of offers that covers every coverable member, with no redundant offer. */
export function setCover<Choice, Member>(offers: Offer<Choice, Member>[]): Offer<Choice, Member>[] {
  const open = new Set(offers.flatMap(({ covers }) => [...covers]));
  let picked: Offer<Choice, Member>[] = [];
  for (let best = bestOffer(offers, open); best; best = bestOffer(offers, open)) {
    picked.push(best);
    for (const member of best.covers) open.delete(member);
  }
  // An early pick may have been made redundant by later ones.
  for (const offer of picked.toSorted((a, b) => b.cost - a.cost)) {
    const others = picked.filter((other) => other !== offer);
    const isSpare = [...offer.covers].every((member) =>
      others.some(({ covers }) => covers.has(member)),
    );
    if (isSpare) picked = others;
  }
  return picked;
}
