/** The commit of every release that today's code must be able to follow. Add each new one. */
export const RELEASES = ['aac5546'];
