package dev.tierlab.cycle.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.spring.annotation.SpringComponent;
import dev.tierlab.analysis.AnalysisService;
import dev.tierlab.cycle.CycleAnalysis;
import dev.tierlab.ui.page.ScenarioTab;
import dev.tierlab.ui.page.Workspace;
import org.springframework.core.annotation.Order;

@SpringComponent
@Order(50)
record CycleTab(AnalysisService analyses, CycleAnalysis analysis) implements ScenarioTab {
    @Override
    public String slug() {
        return "cycle";
    }

    @Override
    public String title() {
        return "Billing cycle";
    }

    @Override
    public Component create(Workspace workspace) {
        return new CycleView(workspace, analyses, analysis);
    }
}
