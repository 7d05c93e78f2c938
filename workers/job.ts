import { expose } from 'comlink';
import { service } from '../src/app/worker/service';

expose(service);
