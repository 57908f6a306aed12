/** How far a download has come. */
export interface DownloadProgress {
  /** Which attempt this is, counted from 1. */
  readonly attempt: number;
  /** The bytes so far. */
  readonly received: number;
  /** The bytes in all, if the server has said. */
  readonly total: number | undefined;
}
