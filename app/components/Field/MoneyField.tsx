import { CURRENCY } from 'shared/money';
import NumberField, { type Props } from './NumberField';

/** Its value is a number, such as 12.5, which it shows as 12.50. */
export default function MoneyField({ decimals = 2, ...props }: Props) {
  return <NumberField unit={CURRENCY} decimals={decimals} {...props} />;
}
