import { useState } from 'react';
import Button from 'components/Button';

/** Each click stars a repository, or takes the star back. */
export default function StarButton({ onChange }: { onChange: (isStarred: boolean) => void }) {
  const [isStarred, setIsStarred] = useState(false);

  function toggle() {
    setIsStarred(!isStarred);
    onChange(!isStarred);
  }

  return <Button onClick={toggle}>{isStarred ? 'Unstar' : 'Star'}</Button>;
}
