import { forwardRef, type SVGProps } from 'react';

type Props = SVGProps<SVGSVGElement> & { title?: string };

/** What Jest gets for `logo.svg?react`: the props and the title, without the drawing. */
export default forwardRef<SVGSVGElement, Props>(function Svg({ title, ...rest }, ref) {
  return (
    <svg {...rest} ref={ref}>
      {title && <title>{title}</title>}
    </svg>
  );
});
