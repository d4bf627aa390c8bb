import { shallow } from 'testing/enzyme';
import Select from '..';

const options = [
  { value: 's', label: 'Small' },
  { value: 'l', label: 'Large' },
];

describe('<Select />', () => {
  it('lists the options, and reports the chosen value', () => {
    const onChange = jest.fn();
    const field = shallow(<Select label="Size" options={options} value="s" onChange={onChange} />);
    field.find('select').simulate('change', { target: { value: 'l' } });

    expect(field.find('option').map((option) => option.text())).toEqual(['Small', 'Large']);
    expect(onChange).toHaveBeenCalledWith('l');
  });
});
