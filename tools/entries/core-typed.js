module.exports = require('@openunits/core/typed');
