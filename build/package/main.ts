import { pack } from './pack';

pack(process.argv.slice(2));
