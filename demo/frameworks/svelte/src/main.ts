import 'rad-elements';
import { mount } from 'svelte';
import '../../common/style.css';
import App from './App.svelte';

mount(App, { target: document.querySelector('main')! });
