import { expose } from 'comlink';
import { intakeService } from '../src/app/worker/intake-service';

expose(intakeService);
