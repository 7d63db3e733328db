module.exports = require('@openunits/catalog/typeset');
