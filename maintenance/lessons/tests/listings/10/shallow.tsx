import Button from 'components/Button';
import { shallow } from 'testing/enzyme';
import VersionView from '../VersionView';

it('shows the version, and reports a click', () => {
  const onCheck = jest.fn();
  const view = shallow(<VersionView checks={0} version="1.2.3" onCheck={onCheck} />);
  expect(view.find('span').text()).toBe('1.2.3');

  view.find(Button).simulate('click');
  expect(onCheck).toHaveBeenCalledTimes(1);
});
