import './atf-decoders.js';
