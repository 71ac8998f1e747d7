import { serve } from '../serve.js';
import { BUNDLE } from './bundle.js';

await serve('playground', BUNDLE);
