package dev.tierlab.review.ui;

import com.vaadin.flow.spring.annotation.SpringComponent;
import dev.tierlab.account.AccountService;
import dev.tierlab.review.CommentService;
import dev.tierlab.review.InboxService;
import dev.tierlab.review.PresenceService;
import dev.tierlab.review.ReviewService;
import dev.tierlab.scenario.ActivityLog;
import dev.tierlab.scenario.ScenarioService;
import dev.tierlab.scenario.SharingService;

/** The services that this package's controls call. */
@SpringComponent
record TeamServices(
        AccountService accounts,
        ScenarioService scenarios,
        SharingService sharing,
        ActivityLog activity,
        ReviewService reviews,
        CommentService comments,
        InboxService inbox,
        PresenceService presence) {}
