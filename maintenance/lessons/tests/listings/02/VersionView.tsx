import Button from 'components/Button';

interface Props {
  checks: number;
  version: string;
  onCheck: () => void;
}

export default function VersionView({ checks, version, onCheck }: Props) {
  return (
    <div>
      <Button onClick={onCheck}>Check ({checks})</Button> <span>{version}</span>
    </div>
  );
}
