import { act, fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createMemoryHistory } from 'history';
import { StrictMode, useState } from 'react';
import { IntlProvider } from 'react-intl';
import { Router } from 'react-router-dom';
import {
  CheckboxField,
  DateField,
  MultilineField,
  NumberField,
  SelectField,
  TextField,
} from 'components/Field';
import { boolean, date, multiline, number, oneOf, optional, text } from 'shared/fields';
import Form from '..';
import useForm from '../useForm';

const rules = {
  name: text({ max: 10 }),
  total: number({ min: 0 }),
  paid: boolean(),
  dueDate: optional(date()),
  status: oneOf(['open', 'sent']),
  notes: optional(multiline()),
};
const labels = Object.fromEntries(
  Object.keys(rules).map((name) => [name, { id: name, defaultMessage: name }]),
);
const SAVED = { name: 'Ada', total: 1.5, paid: false, dueDate: null, status: 'open', notes: null };

function Example({ extra, ...options }) {
  const form = useForm({ rules, labels, ...options });
  return (
    <Form {...form.props} actions={<button>Save</button>}>
      <TextField {...form.field('name')} />
      <NumberField {...form.field('total')} />
      <CheckboxField {...form.field('paid')} />
      <DateField {...form.field('dueDate')} />
      <SelectField {...form.field('status')} options={{ open: 'Open', sent: 'Sent' }} />
      <MultilineField {...form.field('notes')} />
      {extra?.(form)}
    </Form>
  );
}

function renderForm(first = {}) {
  const [history, onSubmit] = [createMemoryHistory(), jest.fn()];
  const tree = ({ locale = 'en', ...options }) => (
    <Router history={history}>
      <StrictMode>
        <IntlProvider locale={locale} defaultLocale={locale}>
          <Example onSubmit={onSubmit} {...options} />
        </IntlProvider>
      </StrictMode>
    </Router>
  );
  const { rerender } = render(tree(first));
  return { history, onSubmit, update: (options) => rerender(tree({ ...first, ...options })) };
}

const field = (name) => screen.getByLabelText(name);
const enter = (name, value) => fireEvent.change(field(name), { target: { value } });
/** As a password manager may: without an event. */
const fillSilently = (name, change) => Object.assign(field(name), change);
const save = () => userEvent.click(screen.getByText('Save'));
const asksOnClose = () => !window.dispatchEvent(new Event('beforeunload', { cancelable: true }));

describe('useForm', () => {
  it('hands over checked values of every type', async () => {
    const { onSubmit } = renderForm();
    enter('name', ' Ada ');
    await userEvent.type(field('total'), '12.50');
    await userEvent.click(field('paid'));
    enter('dueDate', '2030-01-31');
    await userEvent.selectOptions(field('status'), 'Sent');
    await save();

    expect(field('total')).toHaveValue('12.50');
    expect(onSubmit.mock.calls).toEqual([
      [{ ...SAVED, total: 12.5, paid: true, dueDate: '2030-01-31', status: 'sent' }],
    ]);
  });

  it('ties each error to its field, moves to the first, and drops one that is mended', async () => {
    const { onSubmit } = renderForm();
    enter('name', 'Far too long a name');
    enter('total', '-1');
    await save();

    expect(onSubmit).not.toHaveBeenCalled();
    expect(field('name')).toHaveFocus();
    expect(field('name')).toHaveAccessibleDescription('Use at most 10 characters.');
    expect(field('total')).toHaveAccessibleDescription('Enter 0 or more.');
    expect(field('status')).toHaveAccessibleDescription('Choose one of the options.');
    expect([field('name').required, field('notes').required]).toEqual([true, false]);

    enter('name', 'Ada');
    expect(field('name')).toBeValid();
    await save();
    expect(field('total')).toHaveFocus();
  });

  it('keeps a number’s value when the language changes, and names what it cannot read', async () => {
    const { onSubmit, update } = renderForm({ initial: SAVED, locale: 'de' });
    expect(field('total')).toHaveValue('1,5');
    enter('total', '1,250');
    update({ locale: 'en' });
    expect(field('total')).toHaveValue('1.25');

    enter('total', '1,250');
    await save();
    expect(field('total')).toHaveAccessibleDescription(/such as 1234\.5,/);
    expect(onSubmit).not.toHaveBeenCalled();
  });

  it('does not take a half-filled date for an empty one', async () => {
    const { onSubmit } = renderForm({ initial: SAVED });
    // As a browser reports it. jsdom has no such state.
    Object.defineProperty(field('dueDate'), 'validity', { value: { badInput: true } });
    await save();

    expect(field('dueDate')).toHaveAccessibleDescription('Enter a day, a month and a year.');
    expect(onSubmit).not.toHaveBeenCalled();
  });

  it('takes neither a second submit nor an edit while it is busy', async () => {
    const { onSubmit } = renderForm({ initial: SAVED, isBusy: true });
    await userEvent.type(field('name'), 'x{Enter}');
    await userEvent.click(field('paid'));

    expect(onSubmit).not.toHaveBeenCalled();
    expect([field('name').value, field('paid').checked]).toEqual(['Ada', false]);
  });

  it('shows the server’s errors at their fields, and those without a field too', async () => {
    const { update } = renderForm({ initial: SAVED });
    await save();
    const fields = { due_date: 'invalid', notes: 'too_long', owner: 'invalid' };
    const fieldDetails = { due_date: 'Not on a Sunday', owner: 'is blocked' };
    update({ failure: { code: 'invalid_fields', fields, fieldDetails } });

    expect(field('dueDate')).toHaveFocus();
    expect(field('dueDate')).toHaveAccessibleDescription('Not on a Sunday');
    expect(field('notes')).toHaveAccessibleDescription('This value is not accepted.');
    expect(screen.getByText('owner: is blocked')).toBeVisible();
  });

  it.each([
    [oneOf(['none', '5', '4']), { none: 'None', 5: '5', 4: '4', 9: '9' }, '–None549'],
    [optional(oneOf(['5', '4'])), { 5: '5', 4: '4' }, '–54'],
    [oneOf(['a', 'b']), { b: 'B', a: 'A' }, '–BA'],
  ])('offers options in their declared order, case %#', (stars, options, shown) => {
    renderForm({
      rules: { ...rules, stars },
      labels: { ...labels, stars: { id: 'stars', defaultMessage: 'stars' } },
      extra: (form) => <SelectField {...form.field('stars')} options={options} />,
    });
    expect(field('stars').textContent).toBe(shown);
  });

  it('leaves the input to its owner when it is given a draft', () => {
    const onChange = jest.fn();
    renderForm({ initial: SAVED, draft: { ...SAVED, name: 'Grace' }, onChange });
    enter('total', '2');
    expect(onChange.mock.calls).toMatchObject([[{ name: 'Grace', total: 2 }]]);
  });
});

describe('input that could get lost', () => {
  it('is kept and saved when it came without events, in a field of any type', async () => {
    const { onSubmit, update } = renderForm();
    fillSilently('total', { value: '12,5' });
    fillSilently('paid', { checked: true });
    fillSilently('dueDate', { value: '2030-01-31' });
    fillSilently('status', { value: 'sent' });
    fillSilently('notes', { value: 'Ring' });
    await userEvent.type(field('name'), 'Ada');
    update({});
    await save();

    expect(onSubmit.mock.calls).toEqual([
      [
        {
          name: 'Ada',
          total: 12.5,
          paid: true,
          dueDate: '2030-01-31',
          status: 'sent',
          notes: 'Ring',
        },
      ],
    ]);
  });

  it('is not erased because its control cannot show it', async () => {
    const { onSubmit } = renderForm({ initial: { ...SAVED, dueDate: '31.01.2030' } });
    await save();
    expect(field('dueDate')).toBeInvalid();
    expect(onSubmit).not.toHaveBeenCalled();
  });

  it('survives a second change in the same tick, and a late one', async () => {
    const forms = [];
    const { onSubmit } = renderForm({ initial: SAVED, extra: (form) => void forms.push(form) });
    const early = forms.at(-1);
    const change = (name, value) => early.field(name).onChange(value);
    act(() => {
      change('name', 'Grace');
      change('paid', true);
    });
    act(() => change('status', 'sent'));
    await save();

    expect([field('name').value, field('paid').checked]).toEqual(['Grace', true]);
    expect(onSubmit).toHaveBeenCalledWith({ ...SAVED, name: 'Grace', paid: true, status: 'sent' });
  });

  it('is shown only as far as its owner takes it', async () => {
    function Digits() {
      const [value, setValue] = useState('');
      const onChange = (typed) => setValue(typed.replace(/\D/g, ''));
      return <TextField label="code" {...{ value, onChange }} />;
    }
    renderForm({ extra: () => <Digits /> });
    await userEvent.type(field('code'), '1a2b');
    expect(field('code')).toHaveValue('12');
  });

  it('is not submitted by the Enter that picks a word in an input method', () => {
    renderForm();
    const goesOn = (event) => fireEvent.keyDown(field('name'), { key: 'Enter', ...event });
    expect([{ isComposing: true }, { keyCode: 229 }, {}].map(goesOn)).toEqual([false, false, true]);
  });
});

describe('a draft whose save has failed', () => {
  const failure = { code: 'offline' };

  function renderDraft(options) {
    const calls = [];
    const onChange = () => calls.push('change');
    const onDiscard = () => calls.push('discard');
    return { ...renderForm({ draft: SAVED, onChange, onDiscard, ...options }), calls };
  }

  it.each([{ failure }, { isBusy: true }])(
    'is tried again as it is, but begun anew by a change, in a form that opened with %j',
    async (options) => {
      const { calls, onSubmit, update } = renderDraft(options);
      update({ failure, isBusy: false });
      await save();
      expect([calls, onSubmit.mock.calls]).toEqual([[], [[SAVED]]]);

      enter('name', 'Grace');
      enter('total', '2');
      expect(calls).toEqual(['discard', 'change', 'change']);
    },
  );

  it.each([
    ['the form was not left', {}],
    ['it is of a saved row', { failure, initial: SAVED }],
  ])('is corrected when %s', (_case, options) => {
    const { calls, update } = renderDraft(options);
    update({ failure });
    enter('name', 'Grace');
    expect(calls).toEqual(['change']);
  });
});

describe('the warning about unsaved input', () => {
  it('comes only after a change, and the answer decides', () => {
    const confirm = jest.spyOn(window, 'confirm').mockReturnValue(false);
    const onDiscard = jest.fn();
    const { history } = renderForm({ initial: SAVED, onDiscard });
    enter('notes', 'x');
    enter('notes', '');
    expect(asksOnClose()).toBe(false);

    enter('name', 'Grace');
    expect(asksOnClose()).toBe(true);
    act(() => history.push('#main'));
    act(() => history.push('/other'));
    expect([confirm.mock.calls.length, history.location.pathname]).toEqual([1, '/']);
    expect(onDiscard).not.toHaveBeenCalled();

    confirm.mockReturnValue(true);
    act(() => history.push('/other'));
    expect([onDiscard.mock.calls.length, history.location.pathname]).toEqual([1, '/other']);
  });

  it('comes for half a date, which has no value', () => {
    renderForm({ initial: SAVED });
    for (const badInput of [true, false]) {
      Object.defineProperty(field('dueDate'), 'validity', {
        value: { badInput },
        configurable: true,
      });
      fireEvent.keyUp(field('dueDate'));
      expect(asksOnClose()).toBe(badInput);
    }
  });

  it('lets a submit lead on, and is back when the save has failed', async () => {
    const confirm = jest.spyOn(window, 'confirm').mockReturnValue(false);
    const { history, onSubmit, update } = renderForm({ initial: SAVED });
    onSubmit.mockImplementation(() => history.push('/saved'));
    enter('name', 'Grace');
    await save();
    expect([history.location.pathname, asksOnClose()]).toEqual(['/saved', false]);

    update({ isBusy: true });
    expect(asksOnClose()).toBe(true);
    update({ failure: { code: 'offline' } });
    act(() => history.push('/other'));
    expect(confirm).toHaveBeenCalledTimes(1);
    expect(field('name')).toHaveValue('Grace');
  });
});
