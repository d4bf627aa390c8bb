import { lines, quote } from '../format';
import { hasActions, textsOf, type Feature } from './feature';

const textOf = (feature: Feature, name: string) =>
  textsOf(feature).find(({ key }) => key === name)?.text ?? '';

// A title holds only letters, digits and spaces, so it is safe as JSX text.
const show = (feature: Feature, name: string) =>
  feature.messages ? `<FormattedMessage {...messages.${name}} />` : textOf(feature, name);

const box = ({ styles, camel }: Feature, children: string) =>
  lines(styles ? `<div className={styles.${camel}}>` : '<div>', children, '</div>');

export const component = (feature: Feature) =>
  lines(
    "import type { ReactNode } from 'react';",
    feature.messages && "import { FormattedMessage } from 'react-intl';",
    feature.messages && "import messages from './messages';",
    feature.styles && "import styles from './styles.module.css';",
    `
    interface Props {
      children?: ReactNode;
    }

    export default function ${feature.pascal}({ children }: Props) {
      return (${box(feature, lines(feature.messages && `<strong>${show(feature, 'title')}</strong>`, '{children}'))});
    }`,
  );

function markup(feature: Feature) {
  const isPage = feature.kind === 'page';
  const content = box(
    feature,
    lines(
      isPage ? `<p>${show(feature, 'intro')}</p>` : `<h2>${show(feature, 'title')}</h2>`,
      feature.reducer && '<output>{count}</output>',
      hasActions(feature) &&
        `<Button onClick={() => dispatch(increment())}>${show(feature, 'increment')}</Button>`,
    ),
  );
  const title = feature.messages ? '{formatMessage(messages.title)}' : quote(feature.title);
  return isPage ? lines(`<Page title=${title}>`, content, '</Page>') : content;
}

export function container(feature: Feature) {
  const { messages, reducer, saga, styles } = feature;
  const isPage = feature.kind === 'page';
  const dispatches = hasActions(feature);

  return lines(
    messages && `import { FormattedMessage${isPage ? ', useIntl' : ''} } from 'react-intl';`,
    dispatches && "import Button from 'components/Button';",
    isPage && "import Page from 'components/Page';",
    dispatches &&
      `import { useAppDispatch${reducer ? ', useAppSelector' : ''} } from 'store/hooks';`,
    reducer && "import { useInjectReducer } from 'utils/injectReducer';",
    saga && "import { useInjectSaga } from 'utils/injectSaga';",
    dispatches && "import { increment } from './actions';",
    dispatches && "import { KEY } from './constants';",
    messages && "import messages from './messages';",
    reducer && "import reducer from './reducer';",
    saga && "import saga from './saga';",
    reducer && "import { selectCount } from './selectors';",
    styles && "import styles from './styles.module.css';",
    '',
    `export default function ${feature.pascal}() {`,
    reducer && 'useInjectReducer({ key: KEY, reducer });',
    saga && 'useInjectSaga({ key: KEY, saga });',
    isPage && messages && 'const { formatMessage } = useIntl();',
    dispatches && 'const dispatch = useAppDispatch();',
    reducer && 'const count = useAppSelector(selectCount);',
    '',
    `return (${markup(feature)});`,
    '}',
  );
}
