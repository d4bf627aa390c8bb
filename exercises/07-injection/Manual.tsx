export default function Manual() {
  return <p>The stopwatch runs for as long as it is on show.</p>;
}
