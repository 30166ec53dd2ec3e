import '@fontsource-variable/inter/wght.css';
import './styles/base.css';
import { render } from 'solid-js/web';
import { App } from './App.tsx';

render(() => <App />, document.body);
