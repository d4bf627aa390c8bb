import { features } from 'features';

/** What the features have for one place in the layout, in the order of their list. */
export function Slot({ name }: { name: 'bar' | 'footer' | 'overlay' }) {
  return features.map(({ [name]: Item }, index) => Item && <Item key={index} />);
}

export function NavSlot({ onChoose }: { onChoose: () => void }) {
  return features.map(({ nav: Item }, index) => Item && <Item key={index} onChoose={onChoose} />);
}
