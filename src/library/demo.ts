/** In a page: the demo graph, wherever this module is served from. The build puts the file beside it. */
export const DEMO_URL: string = new URL('../../public/demo/world.ttl.gz', import.meta.url).href;
