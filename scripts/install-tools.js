import { installTools } from './tools.js';

installTools();
