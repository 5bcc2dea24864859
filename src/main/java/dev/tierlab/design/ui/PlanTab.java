package dev.tierlab.design.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.spring.annotation.SpringComponent;
import dev.tierlab.analysis.AnalysisService;
import dev.tierlab.design.DesignService;
import dev.tierlab.game.GameAnalysis;
import dev.tierlab.ui.page.ScenarioTab;
import dev.tierlab.ui.page.Workspace;
import org.springframework.core.annotation.Order;

@SpringComponent
@Order(20)
record PlanTab(DesignService design, AnalysisService analyses, GameAnalysis game) implements ScenarioTab {
    @Override
    public String slug() {
        return "plan";
    }

    @Override
    public String title() {
        return "Plan";
    }

    @Override
    public Component create(Workspace workspace) {
        return new PlanView(workspace, design, analyses, game);
    }
}
