export const MAX_COMMENT_LENGTH = 5000;
export const MAX_THREAD_COMMENTS = 200;
/** Of one document. They fit in one page, so an editor can mark them all. */
export const MAX_OPEN_THREADS = 500;
