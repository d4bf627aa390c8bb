import { FormattedMessage, type MessageDescriptor } from 'react-intl';
import { NavLink } from 'react-router-dom';
import linkStyles from './links.module.css';

interface Props {
  links: readonly { path: string; label: MessageDescriptor }[];
  onChoose?: () => void;
}

export default function NavLinks({ links, onChoose }: Props) {
  return (
    <ul>
      {links.map(({ path, label }) => (
        <li key={path}>
          <NavLink exact={path === '/'} to={path} className={linkStyles.link} onClick={onChoose}>
            <FormattedMessage {...label} />
          </NavLink>
        </li>
      ))}
    </ul>
  );
}
