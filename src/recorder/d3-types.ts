// d3-shape's generators call only path methods, but their types ask for a whole CanvasRenderingContext2D.
// These overloads let them take a recorder. They do nothing where d3-shape's types are not installed.
import type {} from 'd3-shape';
import type { PathRecorder } from './recorder.js';

/** @ts-ignore: d3-shape may be installed without its types. */
declare module 'd3-shape' {
  interface Arc<This, Datum> {
    context(context: PathRecorder): this;
  }
  interface Line<Datum> {
    context(context: PathRecorder): this;
  }
  interface LineRadial<Datum> {
    context(context: PathRecorder): this;
  }
  interface Area<Datum> {
    context(context: PathRecorder): this;
  }
  interface AreaRadial<Datum> {
    context(context: PathRecorder): this;
  }
  interface Link<This, LinkDatum, NodeDatum> {
    context(context: PathRecorder): this;
  }
  interface LinkRadial<This, LinkDatum, NodeDatum> {
    context(context: PathRecorder): this;
  }
  interface Symbol<This, Datum> {
    context(context: PathRecorder): this;
  }
}
