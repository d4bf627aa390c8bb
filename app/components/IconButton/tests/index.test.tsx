import { shallow } from 'testing/enzyme';
import IconButton, { Icon } from '..';

describe('<IconButton />', () => {
  it('names the button by its label, and draws the icon', () => {
    const button = shallow(<IconButton icon="menu" label="Menu" />);

    expect(button.prop('aria-label')).toBe('Menu');
    expect(button.find(Icon).prop('name')).toBe('menu');
  });

  it('reports a click, and submits no form', () => {
    const onClick = jest.fn();
    const button = shallow(<IconButton icon="menu" label="Menu" onClick={onClick} />);
    button.simulate('click');

    expect(onClick).toHaveBeenCalledTimes(1);
    expect(button.prop('type')).toBe('button');
  });
});
