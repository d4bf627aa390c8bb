import {
  parse,
  TYPE,
  type MessageFormatElement as Element,
} from '@formatjs/icu-messageformat-parser';

const PLURAL_KEY = /^(=.+|zero|one|two|few|many|other)$/;
/** These may spell the number out: "one link". */
const SPELT_OUT = /^(zero|one|two)$/;

/** How a translation may use an argument, by how the original does. A plain one may be a number. */
const ALLOWED: Record<string, readonly string[]> = {
  argument: ['argument', 'number', 'plural', 'select'],
  number: ['argument', 'number', 'plural', 'select'],
  plural: ['argument', 'number', 'plural', 'select'],
  select: ['argument', 'select'],
  date: ['date', 'time'],
  time: ['date', 'time'],
};

const branchesOf = (element: Element) =>
  'options' in element ? Object.entries(element.options) : [];

/** `{user}` or `<b>`. */
function labelOf(element: Element) {
  if (element.type === TYPE.literal || element.type === TYPE.pound) return undefined;
  return element.type === TYPE.tag ? `<${element.value}>` : `{${element.value}}`;
}

const flatten = (elements: Element[]): Element[] =>
  elements.flatMap((element) => [
    element,
    ...flatten(element.type === TYPE.tag ? element.children : []),
    ...branchesOf(element).flatMap(([, { value }]) => flatten(value)),
  ]);

/** Joins what the branches of one plural or select show. */
type Join = (label: string, branches: [key: string, shown: string[]][]) => string[];

/** What reaches the reader. An argument that only chooses a branch does not. `pound` is what # means. */
function shown(elements: Element[], join: Join, pound = ''): string[] {
  return elements.flatMap((element) => {
    const label = labelOf(element);
    if (!label) return element.type === TYPE.pound ? [pound] : [];
    if (element.type === TYPE.tag) return [label, ...shown(element.children, join, pound)];
    if (!('options' in element)) return [label];
    return join(
      label,
      branchesOf(element).map(([key, { value }]) => [key, shown(value, join, label)]),
    );
  });
}

const inAnyBranch: Join = (_, branches) => branches.flatMap(([, labels]) => labels);

/** An exact branch, such as `=0 {Nothing yet}`, is a sentence of its own. */
const inEveryBranch: Join = (label, branches) =>
  branches
    .filter(([key]) => !key.startsWith('='))
    .map(([key, labels]) => (SPELT_OUT.test(key) ? [label, ...labels] : labels))
    .reduce((common, labels) => common.filter((one) => labels.includes(one)));

function usesIn(elements: Element[]) {
  const all = flatten(elements);
  const uses = (label: string) => all.filter((element) => labelOf(element) === label);
  return {
    labels: [...new Set(all.flatMap((element) => labelOf(element) ?? []))],
    kinds: (label: string) => uses(label).map(({ type }) => TYPE[type]),
    keys: (label: string, kind?: TYPE) =>
      uses(label)
        .filter(({ type }) => kind === undefined || type === kind)
        .flatMap((element) => branchesOf(element).map(([key]) => key)),
  };
}

type Uses = ReturnType<typeof usesIn>;

function findMisuse(label: string, ours: Uses, theirs: Uses) {
  const [before, now] = [ours.kinds(label), theirs.kinds(label)];
  const [kind] = before;
  if (!kind) return `uses ${label}, which is not in`;

  const wrong = now.find((one) => !before.some((was) => (ALLOWED[was] ?? [was]).includes(one)));
  const isSwapped = /date|time/.test(kind) && !now.some((one) => before.includes(one));
  if (wrong ?? isSwapped) {
    const name = (one = '') => (one === 'argument' ? 'plain text' : `a ${one}`);
    return `formats ${label} as ${name(wrong ?? now[0])}, but it is ${name(kind)} in`;
  }

  const unknown = theirs.keys(label, TYPE.plural).find((key) => !PLURAL_KEY.test(key));
  // A language may need more branches or fewer. One of each means that a key was translated.
  const [had, has] = [ours.keys(label), theirs.keys(label, TYPE.select)];
  const renamed = had.some((key) => !has.includes(key))
    ? has.find((key) => !had.includes(key))
    : undefined;
  const key = unknown ?? renamed;
  return key && `has the branch "${key}" for ${label}, which is not in`;
}

function findLoss(source: Element[], translation: Element[], theirs: Uses) {
  // What only a branch shows may go with that branch.
  const inKeptBranch: Join = (label, branches) =>
    inAnyBranch(
      label,
      branches.filter(([key]) => key === 'other' || theirs.keys(label).includes(key)),
    );
  const missing = (before: Join, now: Join) =>
    shown(source, before).find((label) => !shown(translation, now).includes(label));

  const lost = missing(inKeptBranch, inAnyBranch);
  if (lost) return `never shows ${lost}`;
  const partly = missing(inEveryBranch, inEveryBranch);
  return partly && `leaves ${partly} out of a branch`;
}

/** In ICU messages, an apostrophe before one of these starts a quotation. */
export const apostropheAdvice = (text: string) =>
  /(?<!')'[{}<#]/.test(text)
    ? ` An apostrophe turns the {, }, < or # after it into plain text: write ’ or two ('') instead.`
    : '';

/** What is wrong with `text` as a translation of `original`, and how to mend it. Both are valid ICU. */
export default function checkTranslation(text: string, original: string): string | undefined {
  const [source, translation] = [parse(original), parse(text)];
  const [ours, theirs] = [usesIn(source), usesIn(translation)];

  for (const label of theirs.labels) {
    const misuse = findMisuse(label, ours, theirs);
    if (misuse) return `${misuse}: ${original} (Write it as there.)`;
  }
  const loss = findLoss(source, translation, theirs);
  if (!loss) return undefined;
  const pound = text.includes('#') ? ' A # is the number only directly inside a plural.' : '';
  const advice =
    apostropheAdvice(text) || ` Put it back, or empty the text to show the original.${pound}`;
  return `${loss}.${advice} The original is: ${original}`;
}
