/** The page of a large input holds its data deflated, so that it can be mailed. */

/** Up to so many source lines the data stays readable, and its changes in version control small. */
export const MOST_PLAIN_LINES = 30_000;

/** The code of so many objects is deflated together, and read when one of them is opened. */
export const LISTINGS_IN_PACK = 50;
