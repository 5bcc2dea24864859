package dev.tierlab.web.game;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.spring.annotation.SpringComponent;
import dev.tierlab.team.job.AnalysisService;
import dev.tierlab.web.page.ScenarioTab;
import dev.tierlab.web.page.View;
import dev.tierlab.web.page.Workspace;
import org.springframework.core.annotation.Order;

/** Plays a scenario's game, round by round, or lets the reader be its ISP. */
@SpringComponent
@Order(30)
record GameTab(AnalysisService analyses) implements ScenarioTab {
    @Override
    public String slug() {
        return GameAddress.TAB;
    }

    @Override
    public String title() {
        return "Game";
    }

    @Override
    public String question() {
        return "Where would subscribers end up if they moved for any gain, nobody left, and the ISP ignored revenue?";
    }

    @Override
    public Component create(Workspace workspace) {
        return IspAddress.isPlaying(workspace.view().current())
                ? IspView.orRefusal(workspace, analyses)
                : new GameView(workspace, analyses);
    }

    @Override
    public boolean isSameScreen(View one, View other) {
        return IspAddress.isPlaying(one)
                ? IspAddress.isPlaying(other) && IspAddress.watching(one).equals(IspAddress.watching(other))
                : !IspAddress.isPlaying(other);
    }
}
