/** What a page needs, beside the viewBox, to fit a file into a box. Whatever the root does not state is undefined. */
export interface Sizing {
  /** In pixels. */
  readonly width?: number;
  readonly height?: number;
  readonly preserveAspectRatio?: string;
  /** The root has no viewBox attribute. */
  readonly lacksViewBox?: true;
}
