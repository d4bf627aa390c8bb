import Adapter from '@cfaester/enzyme-adapter-react-18';
import { configure } from 'enzyme';

configure({ adapter: new Adapter() });

// Not `mount`: on React 18 it warns about findDOMNode. Testing Library does that job.
export { shallow } from 'enzyme';
