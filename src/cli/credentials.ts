import { InputError } from '../rdf/errors.ts';
import type { Credentials } from '../source/network.ts';

/** The environment's credentials. They are for an endpoint that the user named, never for one that a link names. */
export function credentialsOf(environment: NodeJS.ProcessEnv): Credentials | undefined {
  const { QUERENT_USER: user, QUERENT_PASSWORD: password, QUERENT_TOKEN: token } = environment;
  if (token && user) throw new InputError('Set QUERENT_TOKEN or QUERENT_USER, not both.');
  if (token) return { token };
  if (password && !user) throw new InputError('QUERENT_PASSWORD needs QUERENT_USER.');
  return user ? { user, password: password ?? '' } : undefined;
}
