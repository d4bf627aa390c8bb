// Not exported by ./index.ts, so that a form without a relation does not download its library.
import { useCombobox, type UseComboboxProps } from 'downshift';
import { useLayoutEffect, useRef, useState } from 'react';
import { useIntl } from 'react-intl';
import type { RequestState } from 'api/requestState';
import { foldCase, MAX_FILTER_LENGTH, type PageOf } from 'shared/list';
import { labelOf, type Related } from 'shared/resource';
import styles from './combobox.module.css';
import Field from './Field';
import fieldMessages, { searching as messages } from './messages';
import type { FieldProps } from './types';

interface Props extends Omit<FieldProps, 'value' | 'onChange'> {
  chosen: Related | null;
  /** The latest search. While it is pending, its items are still those of the one before. */
  search: PageOf<Related> & { text: string; page: number; request: RequestState };
  onSearch: (text: string, page: number) => void;
  onChoose: (chosen: Related | null) => void;
  placeholder?: string;
}

const MORE: Related = { id: '', name: null };
const { stateChangeTypes: events } = useCombobox;

const stateReducer: UseComboboxProps<Related>['stateReducer'] = (state, { type, changes }) => {
  // So that Enter takes the best match for what was typed.
  if (type === events.InputChange)
    return { ...changes, highlightedIndex: changes.inputValue ? 0 : -1 };
  if (changes.selectedItem !== MORE) return changes;
  // "Show more" leaves the list open, and the first of the further items takes its place.
  return type === events.InputBlur
    ? { ...changes, selectedItem: null }
    : { ...state, selectedItem: MORE };
};

function onlyOneCalled(text: string, items: Related[]) {
  const [match, namesake] = items.filter(
    (item) => foldCase(labelOf(item)) === foldCase(text.trim()),
  );
  return namesake ? undefined : match;
}

/** A field that chooses one of any number of rows, which it searches for as the user types. */
export default function ComboboxField(props: Props) {
  const { name, label, hint, error, required, readOnly, chosen, search, onSearch, onChoose } =
    props;
  const { formatMessage } = useIntl();
  /** Null while the input shows the choice. */
  const [typed, setTyped] = useState<string | null>(null);
  const frame = useRef<HTMLDivElement>(null);
  const { status } = search.request;
  const items = search.hasNext ? [...search.items, MORE] : search.items;
  const isOutdated = status === 'pending' && search.page === 1;

  const box = useCombobox({
    items,
    selectedItem: null,
    inputValue: typed ?? (chosen ? labelOf(chosen) : ''),
    stateReducer,
    onIsOpenChange({ isOpen, type }) {
      if (isOpen && type !== events.InputChange) onSearch(typed?.trim() ?? '', 1);
    },
    onSelectedItemChange({ selectedItem: item }) {
      if (!item || readOnly || status !== 'done') return;
      if (item === MORE) return onSearch(search.text, search.page + 1);
      setTyped(null);
      onChoose(item);
    },
  });

  const isLeft = typed !== null && !box.isOpen && status !== 'pending';
  const match = isLeft ? onlyOneCalled(typed, search.items) : undefined;

  useLayoutEffect(() => {
    const control = frame.current?.querySelector('input');
    // `useForm` refuses a text that is no choice. It would otherwise save the earlier one, without a word.
    control?.setCustomValidity(typed ? 'No choice' : '');
    // A name that was typed in full is as good as chosen. Other text stays, but only for a form to refuse.
    if (isLeft && (match || !typed || !control?.form)) setTyped(null);
    if (match) onChoose(match);
  }, [typed, isLeft, match, onChoose]);

  function type(text: string) {
    setTyped(text);
    onSearch(text.trim(), 1);
    if (text === '') onChoose(null);
  }

  function option(item: Related, index: number) {
    const hasNamesake =
      item.name !== null && items.some((other) => other !== item && other.name === item.name);
    return (
      <li
        key={item.id}
        data-active={index === box.highlightedIndex || undefined}
        {...box.getItemProps({ item, index })}
      >
        <bdi>{item === MORE ? formatMessage(messages.more) : labelOf(item)}</bdi>
        {hasNamesake && <small> #{item.id}</small>}
      </li>
    );
  }

  const input = box.getInputProps({
    'aria-labelledby': undefined,
    onChange: ({ currentTarget }) => type(currentTarget.value),
    onFocus: ({ currentTarget }) => currentTarget.select(),
    onKeyDown(event) {
      if (event.key === 'Escape') setTyped(null);
      // Enter would choose among the matches of an earlier text.
      if (event.key !== 'Enter' || !box.isOpen || !isOutdated) return;
      event.preventDefault();
      Object.assign(event.nativeEvent, { preventDownshiftDefault: true });
    },
  });
  const report = { pending: messages.searching, failed: messages.failed, done: messages.found }[
    status
  ];
  const advice = formatMessage(fieldMessages.choose);

  return (
    <Field {...{ label, hint, error, required }} wording={{ required: advice, invalid: advice }}>
      {(control) => (
        <div ref={frame} className={styles.combobox}>
          <input
            {...input}
            {...control}
            {...{ name, readOnly }}
            dir="auto"
            maxLength={MAX_FILTER_LENGTH}
            placeholder={props.placeholder ?? formatMessage(messages.placeholder)}
          />
          <div className={styles.popup} data-open={box.isOpen || undefined}>
            <ul
              {...box.getMenuProps({ 'aria-label': box.isOpen ? label : undefined })}
              aria-busy={isOutdated}
              hidden={!box.isOpen || items.length === 0}
            >
              {box.isOpen && items.map(option)}
            </ul>
            <p role="status">
              {box.isOpen && formatMessage(report, { count: search.items.length })}
            </p>
          </div>
        </div>
      )}
    </Field>
  );
}
