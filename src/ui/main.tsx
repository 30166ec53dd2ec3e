import '@fontsource-variable/inter/wght.css';
import './styles/base.css';
import { render } from 'solid-js/web';
import { english } from '../language/english/index.ts';
import { App } from './App.tsx';

render(() => <App grammar={english} />, document.body);
