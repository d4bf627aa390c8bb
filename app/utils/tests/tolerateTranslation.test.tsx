import { render } from '@testing-library/react';
import { createPortal } from 'react-dom';
import fc from 'testing/properties';
import tolerateTranslation from '../tolerateTranslation';

beforeAll(tolerateTranslation);

const settled = () => new Promise((resolve) => setTimeout(resolve));
const element = (name, textContent = '') =>
  Object.assign(document.createElement(name), { textContent });

function textsIn(root) {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const texts = [];
  while (walker.nextNode()) texts.push(walker.currentNode);
  return texts;
}

const MEDDLERS = {
  'swaps texts for <font>': (root) =>
    textsIn(root).forEach((text) => text.replaceWith(element('font', text.data.toUpperCase()))),
  'swaps texts for texts': (root) =>
    textsIn(root).forEach((text) => text.replaceWith(text.data.toUpperCase())),
  'merges texts': (root) => root.normalize(),
  'marks half of each text': (root) =>
    textsIn(root)
      .filter((text) => text.length > 1)
      .forEach((text) => {
        const half = text.splitText(1);
        half.replaceWith(element('mark', half.data));
      }),
  'wraps each node': (root) =>
    [...root.childNodes].forEach((node) => {
      const wrapper = element('span');
      root.insertBefore(wrapper, node);
      wrapper.appendChild(node);
    }),
  'swaps each node for a copy': (root) =>
    [...root.childNodes].forEach((node) => node.replaceWith(node.cloneNode(true))),
};

/** Even keys are texts, and odd keys are elements. */
const Text = ({ children }) => children;
const Line = ({ parts }) => (
  <p>
    {parts.map(([key, text]) =>
      key % 2 ? <b key={key}>{text}</b> : <Text key={key}>{text}</Text>,
    )}
  </p>
);
const parts = fc.uniqueArray(fc.tuple(fc.nat(5), fc.constantFrom('one ', 'two ', 'six ')), {
  selector: ([key]) => key,
});

it.each(Object.entries(MEDDLERS))('shows the text of each render when something %s', (_, meddle) =>
  fc.assert(
    fc.asyncProperty(fc.array(parts, { minLength: 2, maxLength: 4 }), async (renders) => {
      const { container, rerender, unmount } = render(<Line parts={[]} />);
      for (const each of renders) {
        rerender(<Line parts={each} />);
        await settled();
        expect(container.textContent.toLowerCase()).toBe(each.map(([, text]) => text).join(''));
        meddle(container.firstChild);
        await settled();
      }
      unmount();
    }),
    { numRuns: 30 },
  ),
);

it('leaves the rest of the translation, the focus, portals and other nodes as they are', async () => {
  const page = (count, target) => (
    <>
      <h1>Basket {'of fruit'}</h1>
      <p>
        {count} apples
        <input />
      </p>
      {target && createPortal(<i>!</i>, target)}
    </>
  );
  const { container, rerender } = render(page(1));
  const [line, input, icon] = [
    container.lastChild,
    container.querySelector('input'),
    element('img'),
  ];
  MEDDLERS['swaps texts for <font>'](container);
  line.append(icon);
  input.focus();
  await settled();
  rerender(page(2, line));
  await settled();

  expect(container).toHaveTextContent('BASKET OF FRUIT2 apples!');
  expect(input).toHaveFocus();
  expect(icon).toBeInTheDocument();
});

it('follows an element from several texts to a plain one', async () => {
  const { container, rerender } = render(<p>{1} apple</p>);
  MEDDLERS['swaps texts for <font>'](container);
  await settled();
  rerender(<p>none</p>);
  await settled();
  expect(container).toHaveTextContent(/^none$/);
});

it('still throws on a mistake with nodes that are not React’s', () => {
  expect(() => document.body.removeChild(element('p'))).toThrow('not a child');
});
