import { useIntl } from 'react-intl';
import textOf from 'components/Field/textOf';
import Select from 'components/Select';
import { messages as booleans } from 'components/Value';
import { traitsOf } from 'shared/ruleTraits';
import type { Rules } from 'shared/validation';
import type { ResourceProps } from './createResource';
import ReferenceField from './ReferenceField';
import type { AnyRow } from './types';
import useTexts from './useTexts';

interface Props<Row extends AnyRow, R extends Rules> extends ResourceProps<Row, R> {
  filters?: Record<string, string>;
  onChange: (filters: Record<string, string>) => void;
}

/** A control for each of the description's `filterable` fields. */
export default function Filters<Row extends AnyRow, R extends Rules>(props: Props<Row, R>) {
  const { resource, filters = {} } = props;
  const { rules, filterable = [] } = resource.description;
  const { formatMessage } = useIntl();
  const any = useTexts(resource)('any');

  function choicesOf(name: string) {
    const { options } = traitsOf(rules[name]);
    const labels = new Map(
      Object.entries(
        options ? { ...resource.options?.[name] } : { true: booleans.yes, false: booleans.no },
      ),
    );
    return (options ?? [...labels.keys()]).map((value) => {
      const label = labels.get(value);
      return { value, label: label ? formatMessage(label) : value };
    });
  }

  return filterable.map((name) => {
    const control = {
      label: formatMessage(resource.labels[name]),
      value: filters[name] ?? '',
      onChange: (value: unknown) => props.onChange({ ...filters, [name]: textOf(value) }),
    };
    return traitsOf(rules[name]).target ? (
      <ReferenceField key={name} {...control} resource={resource} name={name} placeholder={any} />
    ) : (
      <Select key={name} {...control} options={[{ value: '', label: any }, ...choicesOf(name)]} />
    );
  });
}
