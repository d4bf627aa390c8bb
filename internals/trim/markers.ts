// A comment of `@` and a part's name marks its own line. With `-start` and `-end` after the name, two
// such comments mark the lines from one to the other.
const MARKER = /(?:\/\/|\/\*|#|<!--) @([a-z-]+?)(-start|-end)?\s*(?:\*\/\}?|-->)?\s*$/;

export function removeMarked(file: string, text: string, parts: readonly string[]): string {
  const kept: string[] = [];
  let open: { part: string; line: number } | undefined;
  let justRemoved = false;

  for (const [index, line] of text.split(/(?<=\n)/).entries()) {
    const [, part = '', edge] = MARKER.exec(line) ?? [];
    const isMarked = parts.includes(part);

    if (open || isMarked) {
      if (!open && edge === '-end')
        throw new Error(`${file}:${index + 1}: this marker has no start.`);
      if (!open && edge === '-start') open = { part, line: index + 1 };
      else if (part === open?.part && edge === '-end') open = undefined;
      justRemoved = true;
      continue;
    }

    // A removal must not leave a blank line doubled, or at either end of a block.
    const previous = kept.at(-1) ?? '';
    if (justRemoved && !line.trim() && /^\s*$|[{([]\s*$/.test(previous)) continue;
    if (justRemoved && /^\s*[})\]]/.test(line) && !previous.trim()) kept.pop();
    justRemoved = false;
    kept.push(line);
  }

  if (open) throw new Error(`${file}:${open.line}: this marker has no end.`);
  if (justRemoved && !kept.at(-1)?.trim()) kept.pop();
  return kept.join('');
}
