import Button from 'components/Button';

interface Props {
  version: string;
  onCheck: () => void;
}

export default function VersionView({ version, onCheck }: Props) {
  return (
    <div>
      <Button onClick={onCheck}>Check</Button> <span>{version}</span>
    </div>
  );
}
