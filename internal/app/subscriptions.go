package app

import (
	"context"
	"errors"
	"time"

	"github.com/oaiscout/oaiscout/internal/harvest"
	"github.com/oaiscout/oaiscout/internal/harvest/discover"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// rereadLists reads the subscribed lists that are due. It returns their URLs that the
// registry does not know, and the subscriptions as they are to be saved once those are visited.
func (a *App) rereadLists(
	ctx context.Context, options harvest.Options,
) (targets []harvest.Target, read []registry.Subscription, err error) {
	reader := ListReader{Client: a.client, Options: options.Session(), Parse: discover.ReadList}
	for subscription, err := range a.store.Subscriptions().All() {
		if err := errors.Join(err, ctx.Err()); err != nil {
			return nil, nil, err
		}
		if time.Since(subscription.LastRead) < options.Interval {
			continue
		}
		list, failure := reader.Read(ctx, subscription.URL)
		subscription.LastRead, subscription.Failure = time.Now().UTC(), ""
		if failure == nil {
			subscription.Entries = len(list.URLs)
		} else {
			subscription.Failure = errors.Unwrap(failure).Error()
			// The rest of the URL may hold the operator's key.
			a.config.Log.Warn("a subscribed list gave nothing", "host", registry.Host(subscription.URL), "cause",
				subscription.Failure)
		}
		fresh, err := a.unknown(list.Targets())
		if err != nil {
			return nil, nil, err
		}
		targets, read = append(targets, fresh...), append(read, subscription)
	}
	return targets, read, nil
}

func (a *App) markRead(read []registry.Subscription) error {
	for _, subscription := range read {
		err := a.store.Subscriptions().Update(subscription.URL, func(stored *registry.Subscription) error {
			*stored = subscription
			return nil
		})
		if err != nil && !errors.Is(err, registry.ErrNotFound) { // it may have been ended meanwhile
			return err
		}
	}
	return nil
}

func (a *App) unknown(targets []harvest.Target) ([]harvest.Target, error) {
	var unknown []harvest.Target
	for _, target := range targets {
		removed, err := a.store.Removed(target.URL)
		if err != nil {
			return nil, err
		}
		known, err := registry.OrZero(a.store.Lookup(target.URL))
		if err != nil {
			return nil, err
		}
		if known == nil && !removed {
			unknown = append(unknown, target)
		}
	}
	return unknown, nil
}
