// Written as in react-boilerplate 3.7: a class, higher-order components, and Immutable Maps.
import { getLocation } from 'connected-react-router/immutable';
import PropTypes from 'prop-types';
import React from 'react';
import { FormattedMessage, injectIntl, intlShape } from 'react-intl';
import { connect } from 'react-redux';
import { compose } from 'redux';
import { createSelector, createStructuredSelector } from 'reselect';
import injectReducer from 'utils/injectReducer';
import injectSaga from 'utils/injectSaga';
import dot from './dot.svg';
import messages from './messages';
import { reducer, saga } from './state';
import './tally.css';

class Tally extends React.PureComponent {
  static propTypes = { total: PropTypes.number, onAdd: PropTypes.func, intl: intlShape.isRequired };

  componentDidMount() {
    this.props.onOpen();
  }

  render() {
    return (
      <div className="tally" title={this.props.path}>
        <h1>
          <FormattedMessage {...messages.total} values={{ total: this.props.total }} />
        </h1>
        <img src={dot} alt="Dot" />
        <button onClick={this.props.onAdd}>{this.props.intl.formatMessage(messages.add)}</button>
      </div>
    );
  }
}

const selectTally = (state) => state.get('tally');
const mapStateToProps = createStructuredSelector({
  path: (state) => getLocation(state).pathname,
  total: createSelector(selectTally, (tally) => tally.getIn(['counts', 'total'])),
});
const mapDispatchToProps = (dispatch) => ({
  onOpen: () => dispatch({ type: 'tally/OPEN' }),
  onAdd: () => dispatch({ type: 'tally/ADD' }),
});

const Connected = compose(
  injectReducer({ key: 'tally', reducer }),
  injectSaga({ key: 'tally', saga }),
  connect(mapStateToProps, mapDispatchToProps),
  injectIntl,
)(Tally);

export default function TallyPage() {
  return <Connected start={40} />;
}
