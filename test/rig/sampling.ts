/** A normal run samples the slowest suites, so that CI keeps to its time. */
export const ALL_CASES = Boolean(process.env.WPI_ALL_CASES);

/** The cases that fall to one of the hosts, which take every second case in turns. */
export const shareOf = (cases, host, hosts) =>
  cases.filter((_, index) => ALL_CASES || index % (2 * hosts.length) === 2 * hosts.indexOf(host));
