import { useIntl } from 'react-intl';
import { CURRENCY } from 'shared/money';
import NumberField, { type Props } from './NumberField';

/** Its value is a number, such as 12.5, which it shows as 12.50. */
export default function MoneyField({ decimals = 2, ...props }: Props) {
  const parts = useIntl().formatNumberToParts(0, { style: 'currency', currency: CURRENCY });
  const sign = parts.find(({ type }) => type === 'currency')?.value;
  return <NumberField unit={CURRENCY} unitSign={sign} decimals={decimals} {...props} />;
}
