import type { ReactNode } from 'react';

interface Props {
  user: string;
  onLoad: (user: string) => void;
  children: ReactNode;
}

/** A plain link, which works before the scripts arrive and in a new tab. A click is a search. */
export default function UserLink({ user, onLoad, children }: Props) {
  return (
    <a
      href={`?user=${encodeURIComponent(user)}`}
      onClick={(event) => {
        if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
        event.preventDefault();
        // The first click of a double click has put another link here.
        if (event.detail < 2) onLoad(user);
      }}
    >
      {children}
    </a>
  );
}
