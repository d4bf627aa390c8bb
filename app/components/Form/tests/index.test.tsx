import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import TextInput from 'components/TextInput';
import Form from '..';

const example = (props) => (
  <Form actions={<button>Send</button>} {...props}>
    <TextInput label="Name" name="name" />
    <TextInput label="Town" name="town" error={props.errors?.town} required />
  </Form>
);

describe('<Form />', () => {
  it('hands over its fields, and could never put them into the address', async () => {
    const onSubmit = jest.fn();
    render(example({ onSubmit }));
    await userEvent.type(screen.getByLabelText('Name'), 'Text{Enter}');

    expect(Object.fromEntries(onSubmit.mock.calls[0][0])).toEqual({ name: 'Text', town: '' });
    expect(screen.getByText('Send').form).toHaveAttribute('method', 'post');
  });

  it('hands a field over by its name, although that would hide a property of the form', async () => {
    const onSubmit = jest.fn();
    render(
      <Form actions={<button>Send</button>} onSubmit={onSubmit}>
        <TextInput label="Node" name="nodeName" />
      </Form>,
    );
    await userEvent.type(screen.getByLabelText('Node'), 'Text{Enter}');

    expect(screen.getByLabelText('Node').name).not.toBe('nodeName');
    expect([...onSubmit.mock.calls[0][0]]).toEqual([['nodeName', 'Text']]);
  });

  it('moves the focus to the first invalid field', () => {
    render(example({})).rerender(example({ errors: { town: 'Missing' } }));
    expect(screen.getByLabelText('Town')).toHaveFocus();
  });
});
