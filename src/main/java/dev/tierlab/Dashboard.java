package dev.tierlab;

import com.vaadin.flow.spring.annotation.EnableVaadin;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** The Spring application. Each start reads every class of the packages named here, Vaadin's six times over. */
@SpringBootApplication(
        proxyBeanMethods = false,
        scanBasePackages = {"dev.tierlab.team", "dev.tierlab.platform", "dev.tierlab.web", "dev.tierlab.api"})
@EnableVaadin("dev.tierlab.web")
public class Dashboard {}
