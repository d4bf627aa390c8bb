import type { Request } from 'express';
import ipaddr from 'ipaddr.js';

/** What the limits count as one visitor: an IPv4 address, or the /56 that an IPv6 customer gets. */
export function networkOf({ ip = '' }: Pick<Request, 'ip'>) {
  // Some load balancers add the port, which is new on each connection.
  const text = /^\[(.+)\]|^([\d.]+):\d+$/.exec(ip)?.slice(1).join('') ?? ip;
  if (!ipaddr.isValid(text)) return 'unknown';
  const address = ipaddr.process(text);
  return address.kind() === 'ipv4' ? address.toString() : address.toByteArray().slice(0, 7).join();
}
