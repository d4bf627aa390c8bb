import { useRef, useState } from 'react';
import Button from 'components/Button';
import { useAppDispatch } from 'store/hooks';
import { replaceState } from 'store/rootReducer';
import { readReport } from './report';

/** Puts the app into the state of a downloaded report. For developers only, so not translated. */
export default function ReportLoader() {
  const dispatch = useAppDispatch();
  const input = useRef<HTMLInputElement>(null);
  const [problem, setProblem] = useState('');

  async function load(file: File) {
    try {
      dispatch(replaceState(await readReport(file)));
      setProblem('');
    } catch (error) {
      setProblem(`${file.name} was not loaded. ${(error as Error).message}`);
    }
  }

  return (
    <>
      {problem && <p role="alert">{problem}</p>}
      <Button lang="en" onClick={() => input.current?.click()}>
        Load error report
      </Button>
      <input
        ref={input}
        hidden
        type="file"
        accept=".json"
        aria-label="Error report"
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) void load(file);
          // Otherwise choosing the same file again would not count as a change.
          target.value = '';
        }}
      />
    </>
  );
}
