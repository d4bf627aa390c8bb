export interface Place {
  file: string;
  line: number;
}

export const placeIn = (file: string, text: string, offset: number): Place => ({
  file,
  line: text.slice(0, offset).split('\n').length,
});

export const show = ({ file, line }: Place) => `${file}:${line}`;

/** The remedy for a name that is not among `names`. */
export const chooseFrom = (names: readonly string[], otherwise: string) =>
  names.length > 0
    ? `Choose from ${names.join(', ')}, or ${otherwise}.`
    : `There is none yet: ${otherwise}.`;

/** What a run has to say. One mistake is enough for it to write nothing. */
export class Report {
  readonly mistakes: string[] = [];
  readonly notes = new Set<string>();

  mistake(at: Place, problem: string, remedy: string): undefined {
    this.mistakes.push(`${show(at)}: ${problem} ${remedy}`);
  }

  note(at: Place, text: string) {
    this.notes.add(`${show(at)}: ${text}`);
  }
}
